package example.shop.api;

public interface SMSService {
  String outbox();
}
