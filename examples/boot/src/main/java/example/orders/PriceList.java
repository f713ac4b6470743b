package example.orders;

import java.util.Map;

public record PriceList(String currency, Map<String, Integer> cents) {}
