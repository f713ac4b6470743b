package shop.clash;

import org.springframework.stereotype.Service;

/** Takes the same bean name as its namesake in shop.stock. */
@Service
public class StockService {}
