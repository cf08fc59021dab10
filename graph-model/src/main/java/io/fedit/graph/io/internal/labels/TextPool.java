package io.fedit.graph.io.internal.labels;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.HashCommon;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Distinct pieces of UTF-8, end to end in one array, found by their bytes without a string. */
public final class TextPool {
  private static final int MAX_BYTES = 1 << 30;

  private byte[] text = new byte[256];
  private int[] offsets = new int[64];
  private int size;

  @SuppressWarnings("UnusedVariable") // Only written, so that the compiler keeps the loads.
  private int prefetched;

  /** Open addressing; a slot holds a hash in its upper half and an index plus one below. */
  private long[] slots = new long[64];

  public int size() {
    return size;
  }

  /** Refuses a label of this many bytes if it is too long, or the pool too full. */
  public void checkRoom(int length, Source source, long line) {
    if (length > Limits.LABEL_BYTES) {
      throw source.error(
          line, "a label is longer than the limit of " + Limits.LABEL_BYTES + " bytes");
    }
    if (offsets[size] >= MAX_BYTES) {
      throw source.error(line, "the labels take more than the limit of 1 GiB");
    }
  }

  static int hash(byte[] bytes, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum = (sum ^ bytes[i]) * 0x100000001b3L + 1;
    }
    return (int) HashCommon.mix(sum);
  }

  /** Loads into the cache what adding texts with these hashes will most likely read. */
  void prefetch(int[] hashes, int count) {
    int[] found = new int[count];
    for (int i = 0; i < count; i++) {
      found[i] = (int) slots[hashes[i] & (slots.length - 1)];
    }
    for (int i = 0; i < count; i++) {
      found[i] = offsets[Math.max(0, found[i] - 1)];
    }
    for (int i = 0; i < count; i++) {
      prefetched += text[Math.min(found[i], text.length - 1)];
    }
  }

  /** Returns the index of this text, which is added if it is new. */
  public int add(byte[] bytes, int from, int to) {
    return add(bytes, from, to, hash(bytes, from, to));
  }

  /** Returns the index of this text, or -1. */
  public int indexOf(String wanted) {
    byte[] bytes = wanted.getBytes(StandardCharsets.UTF_8);
    return (int) slots[slotOf(bytes, 0, bytes.length, hash(bytes, 0, bytes.length))] - 1;
  }

  /** Returns the slot that holds this text, or the empty one that would. */
  private int slotOf(byte[] bytes, int from, int to, int hash) {
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int index = (int) slots[slot] - 1;
      if ((int) (slots[slot] >> 32) == hash
          && Arrays.equals(text, offsets[index], offsets[index + 1], bytes, from, to)) {
        break;
      }
    }
    return slot;
  }

  int add(byte[] bytes, int from, int to, int hash) {
    int slot = slotOf(bytes, from, to, hash);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    append(bytes, from, to);
    slots[slot] = (long) hash << 32 | size;
    if (size > slots.length / 2) {
      rehash();
    }
    return size - 1;
  }

  private void append(byte[] bytes, int from, int to) {
    int end = offsets[size] + to - from;
    if (end > text.length) {
      text = Arrays.copyOf(text, end + end / 2);
    }
    if (size + 1 == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    System.arraycopy(bytes, from, text, offsets[size], to - from);
    offsets[++size] = end;
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  /** Returns the texts by index, without the table that finds them. */
  public Labels labels() {
    byte[] bytes = text;
    int[] starts = offsets;
    return Labels.computed(
        size, i -> new String(bytes, starts[i], starts[i + 1] - starts[i], StandardCharsets.UTF_8));
  }
}
