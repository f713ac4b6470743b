package example.orders;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PriceController {
  private final PriceList prices;

  PriceController(PriceList prices) {
    this.prices = prices;
  }

  @GetMapping("/prices")
  PriceList prices() {
    return prices;
  }
}
