package example.shop.api;

public interface AccountService {
  String balance();
}
