package example.billing;

import example.money.Cents;
import org.springframework.stereotype.Component;

@Component
public class Reminders {
    public void send() {
        System.out.println("Reminding those who owe more than " + Cents.format(500));
    }
}
