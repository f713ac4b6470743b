package example.shop.api;

public interface ShippingService {
  String rates();
}
