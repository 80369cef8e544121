package sp1.tests.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sp1.scratchpad.Scratchpad;
import sp1.terminal.model.Ball;

class MetaTest {
  private static final String PERCENT = ")meta term + term \"%\" .out (/ $1 100)";

  private final Scratchpad pad = new Scratchpad(40);

  private String reply(String line) {
    return String.join(" ", pad.type(line));
  }

  @Test
  void everyListingIsOnTheBallAndTypesBackUnchanged() {
    reply("\"n!\" = \"fact(n)\", n primary");
    reply("\"<a|b>\" = \"(a,nil,1.5,b<1> ...)\", (a,b) term");
    for (String part : reply(")meta").split(" ", -1)) {
      String last = "";
      for (String line : pad.type(")meta " + part)) {
        assertTrue(line.chars().allMatch(Ball::prints), line);
        last = reply(line);
      }
      assertEquals(part + " UNCHANGED", last);
    }
  }

  @Test
  void aChangeIsUndoneAndFrozenLikeARule() {
    reply(PERCENT);
    reply(")undo");
    assertTrue(reply("300%").contains("_"));
    reply(PERCENT);
    assertEquals(PERCENT, pad.exchanges().get(0).typed());
    reply(")freeze");
    reply(")clear");
    assertEquals("3", reply("300%"));
  }

  @Test
  void everyKindOfLoopIsRefused() {
    for (String items :
        List.of("term", "algebraic \"?\"", "script term", "¬\"?\" term \"?\"", "term script")) {
      assertTrue(reply(")meta term + " + items + " .out 1").contains("WOULD LOOP"), items);
    }
  }

  @Test
  void everyOperandOfALongSumCounts() {
    reply(")meta primary + \"#\" $(.number \"#\") .out (+ 0 $2...)");
    assertEquals("10", reply("#1#2#3#4"));
  }

  @Test
  void noTreeEscapesAsAnException() {
    Random random = new Random(1971);
    for (int i = 0; i < 1500; i++) {
      Runnable back = pad.mark();
      reply(")meta primary + \"?\" primary .out " + tree(random, 2));
      List.of("?x", "'?y'", "f(?y)=?y", ")rules").forEach(this::reply);
      reply("\"#z\" <-> \"f(?z)\", z primary; f(y); f(y+1); #y");
      reply("\"z!\" <-> \"?z\", z primary; f(y); y/2+y**2; y!");
      back.run();
    }
    assertEquals("2", reply("1+1"));
  }

  private static String tree(Random random, int depth) {
    if (depth == 0 || (depth == 1 && random.nextInt(3) > 0)) {
      return pick(random, "$2 $2 y y 1 () (y) $1 $2... :dots :nothing :unspecified + a-b");
    }
    StringBuilder list = new StringBuilder("(");
    list.append(
        pick(
            random,
            """
            + - * / ** = < f :in :where :at :and :not :quote :return :integer :vector :if :int \
            :sum :set :for :go :reduce :derivative :form :elements :element :assert :command"""));
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      list.append(' ').append(tree(random, depth - 1));
    }
    return list.append(')').toString();
  }

  private static String pick(Random random, String words) {
    String[] all = words.split(" ", -1);
    return all[random.nextInt(all.length)];
  }
}
