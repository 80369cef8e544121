package sp1.terminal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleEncodingTest {
  @ParameterizedTest
  @CsvSource({
    "Windows 11, sun.stdout.encoding, cp437,   aa",
    "Windows 11, stdout.encoding,     cp850,   aa",
    "Windows 11, sun.stdout.encoding, cp65001, c2ac",
    "Windows 11, sun.stderr.encoding, cp437,   c2ac",
    "Windows 11, stdout.encoding,     Cp1252,  c2ac",
    "Linux,      sun.stdout.encoding, ASCII,   c2ac"
  })
  void onlyAWindowsConsoleGetsItsOwnCodePage(String os, String key, String value, String bytes) {
    Properties system = new Properties();
    system.setProperty("os.name", os);
    system.setProperty("native.encoding", "Cp1252");
    system.setProperty(key, value);
    assertEquals(
        bytes, HexFormat.of().formatHex("¬".getBytes(new ConsoleEncoding(system).of("stdout"))));
  }
}
