package example.shop.api;

public interface CatalogService {
  String products();
}
