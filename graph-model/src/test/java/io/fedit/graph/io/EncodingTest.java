package io.fedit.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EncodingTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();

  @ParameterizedTest
  @MethodSource("io.fedit.graph.io.Samples#all")
  void everyFormatReadsInEveryEncoding(Samples.Sample sample) throws IOException {
    String text = sample.text();
    List<byte[]> forms = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      forms.add(("\uFEFF" + text).getBytes(Charset.forName(charset)));
    }
    for (String charset : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
      forms.add(text.getBytes(Charset.forName(charset)));
    }
    forms.add(text.replace("\n", "\r\n").getBytes(UTF_8));
    forms.add(text.replace("\n", "\r").getBytes(UTF_8));
    forms.add(Reading.gzip(forms.get(1)));
    for (byte[] form : forms) {
      assertThat(Reading.of("a." + sample.ending(), form, DEFAULTS).summary())
          .isEqualTo(sample.expected());
    }
  }

  @Test
  void aLegacyEncodingIsNotedOrNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "да нет\n".getBytes(cyrillic);
    assertThat(Reading.of("a", bytes, DEFAULTS).notes())
        .singleElement()
        .asString()
        .contains("1252");
    assertThat(Reading.of("a", bytes, DEFAULTS.withEncoding(cyrillic)).summary())
        .isEqualTo("да~нет");
    String xml =
        "<?xml version='1.0' encoding='windows-1251'?><gexf><graph><node id='да'/></graph></gexf>";
    assertThat(Reading.of("a", xml.getBytes(cyrillic), DEFAULTS).summary()).isEqualTo("да");
  }

  @Test
  void aStrayByteSpoilsNothingElse() {
    byte[] bytes = "é? b\n".getBytes(UTF_8);
    bytes[2] = (byte) 0x80;
    assertThat(Reading.of("a", bytes, DEFAULTS).summary()).isEqualTo("b~é€");
  }

  @Test
  void everyGzipMemberOfASlowStreamIsRead() throws IOException {
    InputStream members =
        new SequenceInputStream(
            new ByteArrayInputStream(Reading.gzip("a b\n".repeat(99).getBytes(UTF_8))),
            new ByteArrayInputStream(Reading.gzip("b c\n".getBytes(UTF_8))));
    assertThat(Reading.summary(GraphFiles.read(members, "a", DEFAULTS))).isEqualTo("a~b b~c");
  }

  @Test
  void truncatedGzipAndOtherArchivesAreRefused() throws IOException {
    byte[] packed = Reading.gzip("a b\nb c\n".getBytes(UTF_8));
    assertThatThrownBy(() -> Reading.of("a", Arrays.copyOf(packed, packed.length - 5), DEFAULTS))
        .hasMessageContaining("truncated");
    assertThatThrownBy(() -> Reading.of("a.xlsx", "PK\3\4 x")).hasMessageContaining("as CSV");
  }

  @Test
  void anEndlessLineMeetsTheLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'x';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            Arrays.fill(bytes, offset, offset + length, (byte) 'x');
            return length;
          }
        };
    assertThatThrownBy(() -> GraphFiles.read(endless, "a", DEFAULTS.withFormat(GraphFormat.METIS)))
        .hasMessageStartingWith("a:1: the line is longer than the limit");
  }
}
