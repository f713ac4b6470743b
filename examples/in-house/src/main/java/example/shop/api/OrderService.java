package example.shop.api;

public interface OrderService {
  String open();
}
