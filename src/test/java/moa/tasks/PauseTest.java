package moa.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PauseTest {
  @Test
  void everyThreadOfATaskGoesOnAfterAPause() throws InterruptedException {
    TaskMonitor monitor = new StandardTaskMonitor();
    monitor.requestPause();
    List<Thread> crew =
        Stream.generate(() -> new Thread(() -> GraphTask.stopIfAborted(monitor))).limit(4).toList();
    for (Thread thread : crew) {
      thread.setDaemon(true);
      thread.start();
      while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
        Thread.sleep(1);
      }
    }
    assertThat(crew).allMatch(Thread::isAlive);
    monitor.requestResume();
    for (Thread thread : crew) {
      thread.join(10_000);
    }
    assertThat(crew).noneMatch(Thread::isAlive);
  }
}
