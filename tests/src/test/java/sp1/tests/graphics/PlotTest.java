package sp1.tests.graphics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import sp1.scratchpad.Formula;
import sp1.terminal.display.Picture;
import sp1.tests.support.Workspace;

/** A plot is read by its scales: down the side, then along the foot. */
class PlotTest {
  private final Workspace workspace = new Workspace();

  @Test
  void theScalesOfAPlotSuitItsRange() {
    assertEquals(
        List.of("1001", "1000.75", "1000.50", "1000.25", "1000", "1000", "1000.50", "1001"),
        scaleLabels("plot(x,x,1000,1001)"));
    assertEquals(
        List.of("1.00E-15", "5.00E-16", "0", "-5.00E-16", "-1.00E-15", "-1", "0", "1"),
        scaleLabels("plot(x/10**15,x,-1,1)"));
    assertEquals("0", scaleLabels("plot(tan(x),x,-3,3)").get(2));
  }

  @Test
  void aPlotShowsANarrowPeakButNotRoundingError() {
    assertEquals("1", scaleLabels("plot(exp(-x**2),x,-20,20)").get(0));
    assertEquals(
        workspace.type("plot(0,x,0,1)"), workspace.type("plot(sin(x)**2+cos(x)**2-1,x,0,1)"));
  }

  @Test
  void aPoleThatFallsOnAColumnLeavesAGap() {
    assertEquals("10", scaleLabels("plot(tan(x),x,-pi,pi)").get(0)); // tan(7*pi/15) is 9.51
  }

  @Test
  void theUprightScaleWidensToRoundLabels() {
    assertEquals(
        List.of("1", "0.500", "0", "-0.500", "-1", "0", "3", "6"),
        scaleLabels("plot(sin(t),t,0,6)"));
    assertEquals(
        List.of("24", "18", "12", "6", "0"), scaleLabels("plot(e**t,t,0,3)").subList(0, 5));
  }

  @Test
  void reversedLimitsAreTheCauseEvenWhereThereIsNoValue() {
    assertEquals(
        "CAN'T DO: A PLOT RUNS FROM A SMALLER NUMBER TO A GREATER",
        workspace.type("plot(log(x),x,0,-1)"));
  }

  @Test
  void eachCurveOfAVectorHasItsOwnMarkInBothLanguages() {
    String picture = workspace.type("plot((x/2,1-x/2),x,0,2)");
    assertTrue(picture.matches(" *1 O+ +\\*+ ;.*; +\\*  X/2 ; +O  \\(2 - X\\)/2"), picture);
    workspace.type(")language 1974");
    assertEquals(picture, workspace.type("plot((/x/2,1-x/2/),x,0,2)"));
  }

  @Test
  void theDisplayFollowsAFastWaveBetweenItsSamples() {
    List<Point2D> wave = runs("plot(sin(50*x),x,0,6)").get(0);
    for (int i = 1; i < wave.size(); i++) {
      double x = (wave.get(i - 1).getX() + wave.get(i).getX()) / 2;
      assertEquals(Math.sin(50 * x), (wave.get(i - 1).getY() + wave.get(i).getY()) / 2, 0.02);
    }
  }

  @Test
  void theBeamIsLiftedAtPolesAndJumpsAndWhereThereIsNoRealValue() {
    assertStarts("plot(tan(x),x,-3,3)", -3, -Math.PI / 2, Math.PI / 2);
    assertStarts("plot(floor(x),x,-1/2,5/2)", -0.5, 0, 1, 2);
    assertStarts("plot(sqrt(x**2-2),x,-3,3)", -3, Math.sqrt(2));
    assertStarts("plot(x**(1/3),x,-1,2)", -1);
  }

  @Test
  void theDisplayHasRoundTicks() {
    workspace.type("plot(tan(x),x,-5,5)");
    assertEquals(
        List.of("−4", "−2", "0", "2", "4", "−10", "−5", "0", "5", "10"),
        Pattern.compile(">([^<]+)</text>")
            .matcher(new Picture(workspace.formula()).svg())
            .results()
            .map(label -> label.group(1))
            .toList());
  }

  private void assertStarts(String command, double... starts) {
    double[] found = runs(command).stream().mapToDouble(run -> run.get(0).getX()).toArray();
    Arrays.sort(found);
    assertArrayEquals(starts, found, 0.001, command);
  }

  /** The unbroken runs of the first curve on the display, in the plot's own coordinates. */
  private List<List<Point2D>> runs(String command) {
    workspace.type(command);
    List<Formula> parts = workspace.formula().operands();
    double[] limits =
        parts.get(0).operands().stream()
            .map(PlotTest::numbers)
            .mapToDouble(quotient -> quotient[0] / quotient[1])
            .toArray();
    List<List<Point2D>> runs = new ArrayList<>();
    for (Formula run : parts.get(1).operands().stream().skip(1).toList()) {
      double[] places = numbers(run);
      List<Point2D> points = new ArrayList<>();
      for (int i = 0; i < places.length; i += 2) {
        points.add(
            new Point2D.Double(
                limits[0] + (limits[1] - limits[0]) * places[i] / 100_000,
                limits[2] + (limits[3] - limits[2]) * places[i + 1] / 100_000));
      }
      runs.add(points);
    }
    return runs;
  }

  private static double[] numbers(Formula vector) {
    return vector.operands().stream().mapToDouble(it -> Double.parseDouble(it.linear())).toArray();
  }

  private List<String> scaleLabels(String command) {
    return Pattern.compile("-?\\d[\\d.]*(E-?\\d+)?")
        .matcher(workspace.type(command))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
