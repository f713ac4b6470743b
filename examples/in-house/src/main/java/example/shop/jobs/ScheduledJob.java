package example.shop.jobs;

import java.util.List;
import java.util.logging.Logger;
import org.springframework.scheduling.concurrent.SimpleAsyncTaskScheduler;
import org.springframework.scheduling.support.CronTrigger;

/** Logs, at each of its times, that a target is due and who is to hear of it. */
public class ScheduledJob {
  private String cron;
  private Object target;
  private List<String> recipients;

  public void setCron(String cron) {
    this.cron = cron;
  }

  public void setTarget(Object target) {
    this.target = target;
  }

  public void setRecipients(List<String> recipients) {
    this.recipients = recipients;
  }

  public void schedule() {
    Runnable announce = () -> Logger.getGlobal().info(target + " is due for " + recipients);
    new SimpleAsyncTaskScheduler().schedule(announce, new CronTrigger(cron));
  }
}
