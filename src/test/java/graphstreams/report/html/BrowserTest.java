package graphstreams.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import moa.tasks.ExploreGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** A reader works an exploration's report in a real browser. */
class BrowserTest {
  @TempDir Path folder;

  @Test
  void aReaderFollowsAFindingSortsSearchesAndReadsTheTimeline() throws Exception {
    Path driver = Chromium.program("chromedriver");
    ExploreGraphs task = new ExploreGraphs();
    task.getOptions().setViaCLIString("-f example:nci.smi.gz -i 600 -o (" + folder + ")");
    task.doTask();
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Chromium.program("chromium", "chromium-browser").toFile())
            .addArguments(Chromium.flags(folder))
            .addArguments("--window-size=1200,800");
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.toFile()).build(),
            options);
    try {
      browser.get(folder.resolve(Report.FILE).toUri().toString());
      follow(browser);
      browser.findElement(By.tagName("summary")).click();
      WebElement table = browser.findElement(By.cssSelector("details[open]"));
      sort(table);
      search(table);
      hover(browser);
    } finally {
      browser.quit();
    }
  }

  private static void follow(ChromeDriver browser) {
    WebElement finding = browser.findElement(By.cssSelector(".findings li"));
    String fragment = finding.getText().split(" ")[0];
    finding.findElement(By.linkText("evidence")).click();
    assertThat(browser.findElement(By.cssSelector("section:target h3")).getText())
        .contains(fragment);
    assertThat(
            ((Number)
                    browser.executeScript(
                        "return document.querySelector(':target').getBoundingClientRect().top"))
                .doubleValue())
        .isBetween(-1.0, 100.0);
  }

  private static void sort(WebElement table) {
    WebElement edges = table.findElement(By.xpath(".//button[text()='Edges']"));
    assertThat(numbers(table)).isNotEqualTo(numbers(table).stream().sorted().toList());
    edges.click();
    assertThat(numbers(table))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .anyMatch(n -> n >= 10)
        .contains(9);
    edges.click();
    assertThat(numbers(table)).isSorted();
  }

  private static List<Integer> numbers(WebElement table) {
    return rows(table).stream().map(row -> Integer.valueOf(row.split(" ")[2])).toList();
  }

  private static List<String> rows(WebElement table) {
    return table.findElement(By.tagName("table")).getText().lines().skip(1).toList();
  }

  private static void search(WebElement table) {
    List<String> sulfur = rows(table).stream().filter(row -> row.contains("S")).toList();
    table.findElement(By.tagName("input")).sendKeys("s");
    assertThat(rows(table)).isNotEmpty().hasSizeLessThan(100).isEqualTo(sulfur);
    assertThat(table.findElement(By.tagName("small")).getText()).startsWith(sulfur.size() + " of ");
  }

  private static void hover(ChromeDriver browser) {
    List<WebElement> strips = browser.findElements(By.cssSelector(".readings i"));
    WebElement strip = strips.get(strips.size() / 2);
    String shown = "return getComputedStyle(arguments[0], '::after').content";
    assertThat(browser.executeScript(shown, strip)).isEqualTo("none");
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", strip);
    new Actions(browser).moveToElement(strip).perform();
    assertThat((String) browser.executeScript(shown, strip)).containsPattern("graph \\d+.*: \\d");
  }
}
