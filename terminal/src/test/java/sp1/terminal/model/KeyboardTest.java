package sp1.terminal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardTest {
  @Test
  void theBallHas88CharactersAndLacksEightOfAscii() {
    assertEquals(88, (Ball.LOWER_SHIFT + Ball.UPPER_SHIFT).chars().distinct().count());
    assertEquals(
        "[\\]^`{}~",
        IntStream.range(32, 127)
            .filter(c -> !Ball.prints(c))
            .mapToObj(Character::toString)
            .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '%',
      textBlock =
          """
          x[i]^2          => x<i>**2
          i∈{1,2,…}       => i in (1,2,...)
          i ∈ s           => i in s
          x≤1∧y≥2∨~z      => x <= 1 & y >= 2 or ¬z
          Σ[i=0;∞]∂[x]f   => sum<i=0;inf>df<x>f
          2∞x             => 2 inf x
          ‘a×b−c’ “d”     => 'a*b-c' "d"
          x⁴+2²0+x².5     => x**4+2**20+x**2.5
          x²³*x⁻¹*x⁻1     => x**23*x**-1*x**-1
          xⁿ+xâb+xŶ+xˆn   => x**n+x**ab+x**Y+x**n
          xn\u0302+1      => x**n+1
          x⁽n+1)          => x**(n+1)
          xⁿ⁺¹+x⁽ⁿ⁻¹⁾     => x**(n+1)+x**(n-1)
          xⁿ²+xâπ         => x**n**2+x**a pi
          √x⁴+√xâ         => sqrt x**4+sqrt x**a
          ñ1&˜p&x≃á´¨     => ¬n1&¬p&x¬='a'"
          é`              => ??
          """)
  void substitutes(String keys, String struck) {
    assertEquals(struck, Keyboard.strike(keys));
  }

  @Test
  void atDeletesACharacterAndCentTheLine() {
    assertEquals("x=2", Keyboard.edited("junk¢@x=13@@2"));
  }
}
