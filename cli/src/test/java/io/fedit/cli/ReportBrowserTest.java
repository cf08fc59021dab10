package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ReportBrowserTest {
  private static final String HOSTILE = "</script><b>";
  private static final String SQUARE = "a b\nb c\nc d\nd a\n";
  // A hierarchy three deep, a triangle, and one stray edge between them.
  private static final String NETWORK =
      """
      source\ttarget
      top\tmiddle
      top\t</script><b>
      top\t{{main.js}} $1
      top\tside
      top\tZoë
      middle\t</script><b>
      middle\t{{main.js}} $1
      x\ty
      y\tz
      z\tx
      x\tmiddle
      """;

  private static Browser browser;

  @TempDir Path folder;

  /** Started here, so that without a browser each test is reported as skipped. */
  @BeforeEach
  void start() throws IOException {
    if (browser == null) {
      browser = new Browser();
    }
  }

  @AfterEach
  void leavesTheConsoleEmpty() {
    if (browser != null) {
      browser.picture();
      assertThat(browser.console()).isEmpty();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  @Test
  void searchesAndShowsLabelsAsTyped() {
    open(0, NETWORK);
    assertThat(browser.texts("#figures dd")).containsExactly("1", "1", "0%", "0", "1", "2");
    assertThat(browser.find("#chart path.cost").getDomAttribute("d")).doesNotContain("NaN");
    browser.find("#fold-all").click();
    browser.find("#search").sendKeys("SCRIPT");
    assertThat(browser.texts("#matches li")).containsExactly(HOSTILE);
    browser.find("#search").sendKeys(Keys.ENTER);
    assertThat(browser.texts("#card h2")).containsExactly(HOSTILE);
    assertThat(browser.texts("#tree [aria-current]")).containsExactly(HOSTILE);
    assertThat(browser.texts("#tree .vertex")).contains("{{main.js}} $1");
    assertThat(browser.texts("bdi *")).isEmpty();

    browser.find("#search").clear();
    browser.find("#search").sendKeys("zoe");
    assertThat(browser.texts("#matches li")).containsExactly("Zoë");
    browser.find("#search").sendKeys("?");
    assertThat(browser.texts("#matches li")).containsExactly("No match");
  }

  @Test
  void foldsTheHierarchyAndNamesTheEdits() {
    open(0, NETWORK);
    browser.find("#unfold-all").click();
    assertThat(browser.texts("#tree .vertex")).hasSize(9);
    browser.find("#tree ul ul .fold").click();
    assertThat(browser.texts("#tree .vertex"))
        .hasSize(7)
        .contains("middle")
        .doesNotContain(HOSTILE);
    browser.find("#tree ul ul .vertex").click();
    assertThat(browser.texts("#card p")).containsExactly("Deleted x");
    browser.find("#fold-all").click();
    assertThat(browser.texts("#tree .vertex")).isEmpty();
  }

  @Test
  void everyControlChangesThePictureAndFitRestoresIt() {
    open(0, NETWORK);
    List<Integer> pictures = new ArrayList<>(List.of(browser.picture()));
    for (String control : List.of("#zoom-in", "#zoom-fit", "#show-deleted", "#backbone")) {
      browser.find(control).click();
      pictures.add(browser.picture());
    }
    assertThat(pictures.remove(2)).isEqualTo(pictures.get(0));
    assertThat(pictures).doesNotHaveDuplicates();
  }

  @Test
  void listsMembersWhereThereIsNoHierarchy() {
    open(0, SQUARE, "--family", "cograph");
    assertThat(browser.find("#hierarchy-hint").getText()).contains("no hierarchy");
    assertThat(browser.texts("#tree .vertex")).containsExactly("a", "b", "c", "d");
  }

  @Test
  void showsTheInputWhenThereIsNoSolution() {
    open(1, SQUARE, "--max-cost", "0");
    assertThat(browser.find("#outcome").getText()).contains("no solution exists");
    assertThat(browser.texts("#tree .vertex")).hasSize(4);
  }

  @Test
  void saysThatAGraphIsEmpty() {
    open(0, "p cep 0 0\n", "--format=pace");
    assertThat(browser.find("#outcome").getText()).isEqualTo("The graph has no vertices.");
  }

  @Test
  void showsTheLargestCommunitiesOfALargeGraphAndSaysSo() {
    String pairs =
        IntStream.range(0, 3000)
            .mapToObj(i -> "u" + i + " v" + i + "\n")
            .collect(Collectors.joining());
    open(0, pairs + "x y\ny z\nz x\n");
    assertThat(browser.find("#excerpt").getText())
        .contains(
            "largest 2,500 of 3,001 communities", "5,000 of 6,003 vertices", "Of 1 community");
    assertThat(browser.find("#tree .community").getText()).startsWith("Community 3000");
  }

  private void open(int status, String graph, String... flags) {
    Path page = folder.resolve("report.html");
    List<Object> args = new ArrayList<>(List.of("edit", "-", "--report", page));
    args.addAll(List.of(flags));
    Cli.runWithInput(graph, args.toArray()).exitsWith(status);
    browser.open(page);
  }
}
