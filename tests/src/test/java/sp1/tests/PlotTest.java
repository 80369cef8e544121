package sp1.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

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

  private List<String> scaleLabels(String command) {
    return Pattern.compile("-?\\d[\\d.]*(E-?\\d+)?")
        .matcher(workspace.type(command))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
