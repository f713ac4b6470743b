package example.shop.api;

public interface BasketService {
  String contents();
}
