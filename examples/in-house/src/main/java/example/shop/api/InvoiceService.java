package example.shop.api;

public interface InvoiceService {
  String unpaid();
}
