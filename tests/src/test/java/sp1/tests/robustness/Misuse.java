package sp1.tests.robustness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sp1.scratchpad.Scratchpad;

/**
 * Gives forms and operators every kind of value, in one language. In a template, @ stands for any
 * value, and ? for one that is most often the variable x.
 */
final class Misuse {
  private static final Pattern SLOT = Pattern.compile("[@?]");

  /** A fault in the LISP or the Java, or the head of an internal form. */
  private static final Pattern FAULT =
      Pattern.compile("ERROR IN|ERROR:|INTERNAL|EXCEPTION|#\\(|(^|[ (,]):[A-Z][A-Z-]+\\(");

  private static final int MOST_ARGUMENTS = 4;

  private static final String ORDINARY = "x # y # n # 0 # 1 # 2 # x**2-1 # x*y+1 # sin(x)";

  private static final String VALUES =
      """
      -1 # -3 # 1/2 # -7/3 # 0.25 # 10**20 # pi # e # inf # -inf # x+inf # sqrt(2) # sqrt(-1) # -x
      1/x # (x+1)/(y-2) # sqrt(x) # x**n # 2**x # log(x) # absval(x) # fact(n) # floor(x) # f(x)
      f(x,y) # u<1> # u<n> # u<1;2>(x) # df<x>f(x) # int<x>f(x) # sum<i=1;n>u<i> # x=1 # x=y # 1=2
      x**2=y # x>0 # x <= y # x>0 & y>0 # x>0 or y=1 # ¬(x=0) # x in y # n integer # 1 if x>0 else y
      integers # factor(x**2-1) # plot(x,x,0,1) # rootsum(x**5-x-1,x,x*log(y-x))""";

  private static final String VALUES_1971 =
      """
      (1,2) # (x,y) # (1:x) # (0:1,2) # (1:,2:x) # ((1,2),(3,4)) # ((x,1),(y,x))
      ((1,2),(2,4)) # ((1,2),(3,4,5)) # (1,(2,3)) # ((1,2),3) # ((0:1,2),(0:3,4)) # (1,2,...)
      (1,...,n) # (u<1>,...,u<n>) # ((1,2,...),(2,3,...)) # (i for i in (1,2) | i>2) # (x=1,y=2)
      ((i*j for j in (1,...,n)) for i in (1,...,n)) # (x>0,1) # (x|x>0) # (x|x in (1,2)) # 'x+1'
      'f' # '(1,2)' # 'x=1' # begin x end # procedure(1) # (1,2)=(x,y) # (x|x>0)=y""";

  private static final String VALUES_1974 =
      """
      [] # [x] # [1,2] # [x,y] # [[]] # [[],[]] # [[1,2],[3,4]] # [[x,1],[y,x]] # [[1,2],[3]] # [1,[2]]
      [[1],2] # [1,2,...] # [1,...,n] # [i**2 for i in [1,...]] # [x=1,y=2] # [x>0,'a'] # {} # {1,2}
      {x,[1]} # {x | x>0} # [x | x>0] # <> # <1:2;3:4> # <re:x> # <0:<0:1>> # <[1,2]:x> # 'a b' # ''
      true # false # nil # type-f # (x,y) # ... # [1,2]=[x,y] # x is y # x.y # x='a'""";

  private static final String OPERATORS =
      """
      @+@ # @-@ # @*@ # @/@ # @//@ # @**@ # -@ # @=@ # (@=@) # @ < @ # (@ < @) # (@ >= @) # (@ ¬= @)
      @ & @ # @ or @ # ¬@ # @ in @ # (@ in @) # (@ integer) # @ integer # @ constant # +/@ # */@
      @ if @ else @ # @ if @ # @ where x=@ # @ where @ # @ where @=@ # u<@> # f(@) # df<x>@ # df<x;@>@
      df<f(@)>@ # int<x>@ # int<x=@;@>@ # sum<x=@;@>@ # prod<x=@;@>@ # sum<x in @>@ # @+...+@
      @*...*@ # @+@+...+@ # x=@; @ # f(@)=@; f(@) # u<@>=@; u<@> # x in @; @ # x>@; @ # df<x>y=@; df<x>@
      f(x)=@, x in @; f(@) # @, x=@ # declare(y,@); defmatch(m,@,x); m(@,@)
      declare(y,true); defrule(r,@,@); apply1(@,r); apply2(@,r) # declare(y,true); tellsimp(@,@); @
      declare(y,true); tellsimpafter(@,@); @ # solve([@,@],[x,y]) # solve(@=@,x)
      ldesolve(df<x>y=@,y,x,@) # det([[@,@],[@,@]]) # [[@,1],[2,@]]**@ # [@,@]*[@,@]""";

  private static final String OPERATORS_1971 =
      """
      @<@> # @<@,@> # (@,...,@) # (@,@,...) # (@,@,...,@) # (@:@,@) # (@ for x in @) # (x|@)
      (@ for x in @ | @) # v=@; v<@>=@; v # @, x in @ # >) @""";

  private static final String OPERATORS_1974 =
      """
      @.@ # @[@,@] # [@,...,@] # [@,@,...] # {@,@} # <@:@> # <@:@;@:@> # [@ for x in @] # [x in @ | @]
      [@ for [x,y] in @] # [x for @ <= x <= @] # <x:@ for x in @> # @ union @ # @ intersect @ # @ is @
      all<x in @>@ # some<x in @>@ # union<x in @>@ # +[2]/@ # +[1]/@ # cases: @; (@:@; x:1) # @ -> @; @
      @ <- @; @ # v=@; v.@=@; v # [x,y]=@ # @ poly # (@ raf) # (@ explicit-set) # v ran; v=@; v # %@
      v map; v=@; v # v sequence; v=@; v # @ for x in @ # type q is @; q(@)""";

  private static final String FORMULAS =
      """
      @+@ # @-@ # @*@ # @*@ # @/@ # @/@ # @**2 # @**@ # sqrt(@) # exp(@) # log(@) # sin(@) # cos(@)
      tan(@) # arcsin(@) # arctan(@) # cosh(@) # absval(@) # floor(@) # fact(@) # binomial(@,@) # f(@)
      @ if x>@ else @""";

  private final List<String> formulas = split(FORMULAS);
  private final List<String> leaves = split("x # x # x # x # n # j # 1 # 2 # (-1) # (1/2) # pi");
  private final List<String> limits =
      split(
          "0 # 0 # 1 # 1 # 2 # (-1) # (1/2) # n # n # j # (-n) # (2*n) # (n+j) # pi # inf # (-inf)");
  private final Random random;
  private final Scratchpad scratchpad = new Scratchpad(72);
  private final List<String> ordinary = split(ORDINARY);
  private final List<String> values;
  private final List<String> templates;

  Misuse(int year, long seed, Duration timeLimit) {
    random = new Random(seed);
    scratchpad.type(")language " + year);
    values = split(ORDINARY, VALUES, year == 1971 ? VALUES_1971 : VALUES_1974);
    templates =
        new ArrayList<>(
            year == 1971
                ? split(OPERATORS.replace('[', '(').replace(']', ')'), OPERATORS_1971)
                : split(OPERATORS, OPERATORS_1974));
    List<String> names = scratchpad.names();
    scratchpad.type(")lisp");
    names.stream().distinct().sorted().forEach(this::addForm);
    scratchpad.type(")back");
    scratchpad.setTimeLimit(timeLimit);
  }

  private static List<String> split(String... lists) {
    return Arrays.asList(String.join("\n", lists).split(" # |\n"));
  }

  /** Asks the system how a form of this name is called. Any other name may be a flag. */
  private void addForm(String name) {
    if (!name.matches("[A-Za-z][A-Za-z0-9]*")) {
      return;
    }
    String question =
        """
        (append (collect (entry (get '%s 'library))
                  (list (entry-fewest entry) (entry-most entry)
                        (or (car (first (entry-variables entry))) 0)))
                (and (eq (language-year) 1974) (primitive? '%<s) '((1 2 0))))""";
    String answer = String.join(" ", scratchpad.type(question.formatted(name).replace('\n', ' ')));
    Matcher entry = Pattern.compile("(\\d+) (\\d+) (\\d+)").matcher(answer);
    if (answer.equals("NIL")) {
      templates.add(name + "=@; @");
    }
    while (entry.find()) {
      int most = Math.min(Integer.parseInt(entry.group(2)), MOST_ARGUMENTS);
      int variable = Integer.parseInt(entry.group(3));
      for (int count = Integer.parseInt(entry.group(1)); count <= most; count++) {
        List<String> slots = new ArrayList<>(Collections.nCopies(count, "@"));
        if (variable > 0) {
          slots.set(variable - 1, "?");
        }
        templates.add(name + "(" + String.join(",", slots) + ")");
      }
    }
  }

  List<String> templates() {
    return templates;
  }

  /**
   * The template filled at random. Now and then a form has one argument too many or too few, or a
   * value reaches it through a rule.
   */
  String instance(String template) {
    return filled(
        switch (random.nextInt(40)) {
          case 0 -> template.replaceFirst("@\\)$", "@,@)");
          case 1 -> template.replaceFirst(",@\\)$", ")");
          case 2, 3, 4 -> template.contains("; ") ? template : "g(y)=" + template + "; g(@)";
          case 5, 6 -> template.contains("; ") ? template : "y=@; " + template;
          default -> template;
        },
        true);
  }

  /** One slot, at least, has a value of any kind. The others are often ordinary, to let it in. */
  private String filled(String template, boolean nesting) {
    int odd = SLOT.matcher(template).results().map(slot -> slot.start()).reduce(0, this::either);
    return SLOT.matcher(template)
        .replaceAll(
            slot -> {
              if (slot.group().equals("?") && random.nextInt(4) > 0) {
                return "x";
              }
              String value =
                  slot.start() != odd && random.nextBoolean()
                      ? anyOf(ordinary)
                      : nesting && random.nextInt(4) == 0 ? nested() : anyOf(values);
              return value.matches("\\w+|[\\[{].*[]}]") ? value : "(" + value + ")";
            });
  }

  private int either(int a, int b) {
    return a == 0 || random.nextBoolean() ? b : a;
  }

  private String nested() {
    String template = anyOf(templates);
    return template.contains("; ") ? nested() : filled(template, false);
  }

  private <T> T anyOf(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** The template filled with formulas, which get past the checks and into the algorithms. */
  String mathematicalInstance(String template) {
    int first = template.indexOf('@');
    return SLOT.matcher(template)
        .replaceAll(
            slot ->
                slot.group().equals("?")
                    ? "x"
                    : slot.start() == first ? formula(2 + random.nextInt(2)) : anyOf(limits));
  }

  private String formula(int depth) {
    return depth == 0 || random.nextInt(6) == 0
        ? anyOf(leaves)
        : SLOT.matcher("(" + anyOf(formulas) + ")").replaceAll(slot -> formula(depth - 1));
  }

  /** The internal fault that the line meets, if any. The line is then taken back. */
  Optional<String> faultOf(String line) {
    Runnable takeBack = scratchpad.mark();
    try {
      return Optional.of(String.join(" ", scratchpad.type(line)))
          .filter(reply -> FAULT.matcher(reply).find());
    } finally {
      scratchpad.abandon();
      takeBack.run();
    }
  }
}
