package sp1.scratchpad;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Checks that the LISP's files use only what lies below them, and form no large circle. */
final class Floors {
  private final List<String> floors;
  private final int largestCircle;

  /** The {@code floors} are the beginnings of paths, from the ground up. */
  Floors(List<String> floors, int largestCircle) {
    this.floors = floors;
    this.largestCircle = largestCircle;
  }

  /** The faults, given for each file the other files that it uses, each with a name it uses. */
  Set<String> faults(Map<String, Map<String, Object>> uses) {
    Set<String> faults = new TreeSet<>();
    Map<String, Set<String>> reach = new HashMap<>();
    uses.keySet().forEach(file -> reach.put(file, reached(file, uses, new TreeSet<>())));
    uses.forEach(
        (file, used) -> {
          if (floorOf(file) < 0) {
            faults.add(file + " is on no floor");
          }
          used.forEach(
              (other, name) -> {
                if (floorOf(other) > floorOf(file)) {
                  faults.add(file + " reaches up to " + name + " in " + other);
                }
              });
          List<String> circle =
              reach.get(file).stream().filter(other -> reach.get(other).contains(file)).toList();
          if (circle.size() > largestCircle) {
            faults.add(circle.size() + " files form a circle: " + circle);
          }
        });
    return faults;
  }

  private int floorOf(String file) {
    return IntStream.range(0, floors.size())
        .filter(floor -> file.startsWith(floors.get(floor)))
        .findFirst()
        .orElse(-1);
  }

  private static Set<String> reached(
      String file, Map<String, Map<String, Object>> uses, Set<String> seen) {
    if (seen.add(file)) {
      uses.get(file).keySet().forEach(other -> reached(other, uses, seen));
    }
    return seen;
  }
}
