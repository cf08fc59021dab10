package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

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
    open(0, "a b\nb c\nc d\n", "--family", "claw");
    assertThat(browser.find("#hierarchy-hint").getText()).contains("no hierarchy");
    assertThat(browser.texts("#tree .vertex")).containsExactly("b", "c", "a", "d");
    assertThat(browser.find("#show-icicle").isDisplayed()).isFalse();
  }

  @Test
  void showsACotreeInTheListAndTheIcicle() {
    open(0, SQUARE, "--family", "cograph");
    assertThat(browser.texts("#tree .kind")).containsExactly("series", "parallel", "parallel");
    browser.find("#show-icicle").click();
    assertThat(browser.texts(".box text"))
        .containsExactlyInAnyOrder("Community 0", "series", "parallel: a, c", "parallel: b, d");
  }

  @Test
  void aHierarchyOfFortyLevelsStaysInItsPanels() {
    StringBuilder chain = new StringBuilder();
    for (int level = 1; level <= 40; level++) {
      for (int above = 1; above <= level; above++) {
        chain.append("leaf" + level + " hub" + above + "\nhub" + level + " hub" + above + "\n");
      }
    }
    open(0, chain.toString());
    browser.find("#unfold-all").click();
    assertThat(browser.texts("#tree .level")).contains("level 40");
    assertThat(browser.evaluate("byId('tree').scrollWidth <= byId('tree').clientWidth"))
        .isEqualTo(true);
    browser.find("#show-icicle").click();
    assertThat(browser.texts(".box text")).contains("hub1", "hub20", "hub38");
    browser.evaluate(
        "[...document.querySelectorAll('.box')].find(box => box.lastChild.textContent === 'hub38')"
            + ".dispatchEvent(new Event('click'))");
    assertThat(browser.texts(".box text"))
        .contains("hub38", "hub39", "leaf39")
        .doesNotContain("hub1");
    assertThat(browser.texts("#card h2")).containsExactly("hub38");
    browser.find("#trail button").click();
    assertThat(browser.texts(".box text")).contains("hub1");
  }

  @Test
  void coloursByAttributesWhoseValuesStayText() throws IOException {
    String table = "vertex\t<i>room\ntop\t007\nmiddle\t007\nside\t007\nx\t" + HOSTILE + "\n";
    open(0, NETWORK, "--attributes=" + Files.writeString(folder.resolve("rooms.tsv"), table));
    assertThat(browser.texts("#colour-key li")).containsExactly("007", HOSTILE, "unknown");
    assertThat(browser.texts(".about").get(0)).contains("50% 007");
    browser.find("#tree .community").click();
    assertThat(browser.texts("#card li")).containsExactly("007 50%", "unknown 50%");
    browser.find("#search").sendKeys("x", Keys.ENTER);
    assertThat(browser.texts("#card li")).containsExactly("<i>room " + HOSTILE);
    assertThat(browser.texts("bdi *, option *")).isEmpty();

    int byRoom = browser.picture();
    browser.find("#colour-by option").click();
    assertThat(browser.picture()).isNotEqualTo(byRoom);
    assertThat(browser.texts("#colour-key li")).isEmpty();
    assertThat(browser.texts(".about")).contains("best connected: top");
  }

  @Test
  void showsStabilityAndTheEditsThatAllOptimaShare() {
    open(0, "a b\nb c\nc a\nc x\nx y\ny z\nz x\n", "--all", "--stability=2");
    assertThat(browser.find("#shared").getText()).contains("1 edit");
    browser.find("#colour-by option:last-child").click();
    assertThat(browser.texts("#colour-key li")).startsWith("0.9 to 1");
    browser.find("#search").sendKeys("x", Keys.ENTER);
    assertThat(browser.texts("#card li"))
        .containsExactly("stability of community 1.00", "stability of ancestors 1.00");
    assertThat(browser.texts("#card p")).containsExactly("Deleted in every listed solution c");
  }

  @Test
  void savesEachViewAsWellFormedSvg() throws Exception {
    open(0, NETWORK);
    for (String view : List.of("#grouped", "#show-icicle")) {
      browser.find(view).click();
      String svg = browser.saved("#save");
      Element root =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)))
              .getDocumentElement();
      assertThat(root.getAttribute("xmlns")).endsWith("/svg");
      assertThat(root.getTextContent()).contains(HOSTILE, "middle");
      assertThat(svg).doesNotContain("NaN", "undefined", "var(");
    }
  }

  @Test
  void plotsASweep() {
    Path page = folder.resolve("sweep.html");
    Cli.runWithInput(NETWORK, "sweep", "-", "--insert-costs=1,0.01", "--report", page).succeeds();
    browser.open(page);
    assertThat(browser.texts("#curves text.mark")).hasSize(4).containsOnly("chosen: 1");
    assertThat(browser.find("#curves").getDomProperty("textContent"))
        .contains("communities 2 at 1", "communities 1 at 0.01");
    assertThat(browser.find("#sweep-rule").getText()).contains("modularity");
  }

  @Test
  void theGapIsTheSummarysAndAProofClosesTheChart() {
    String stub = "--plugins=" + StubPlugin.install(folder.resolve("plugin"), StubPlugin.class);
    open(0, "a b\nb c\nc d\n", stub, "--editor=stub", "--set=stub.acts=delete-all");
    assertThat(browser.texts("#figures dd")).startsWith("3", "1", "66.7%");
    assertThat(browser.find("#range").getText()).contains("between 1 and 3");
    open(0, NETWORK);
    String end = "(path => path.getPointAtLength(path.getTotalLength() - 20).y)(%s)";
    assertThat(browser.evaluate(end.formatted("document.querySelector('#chart path.bound')")))
        .isEqualTo(browser.evaluate(end.formatted("document.querySelector('#chart path.cost')")));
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
            "largest 2,500 of 3,001 communities",
            "5,000 of 6,003 vertices",
            "1 community had to be cut");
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
