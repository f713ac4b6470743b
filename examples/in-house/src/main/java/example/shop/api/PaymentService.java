package example.shop.api;

public interface PaymentService {
  String methods();
}
