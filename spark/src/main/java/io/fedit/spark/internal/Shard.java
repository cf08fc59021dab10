package io.fedit.spark.internal;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import io.fedit.spark.internal.Vertex.Solved;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Some vertices packed into one array, which Spark stores and ships many times faster than an
 * object for each.
 */
public final class Shard implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FULL_WORDS = 1 << 13;

  private final long[] words;

  private Shard(long[] words) {
    this.words = words;
  }

  /** Packs the vertices as the shards are asked for. */
  public static Iterator<Shard> pack(Iterator<Vertex> vertices) {
    return new AbstractIterator<>() {
      @Override
      protected @Nullable Shard computeNext() {
        Builder shard = new Builder();
        while (!shard.isFull() && vertices.hasNext()) {
          shard.add(vertices.next());
        }
        return shard.words.isEmpty() ? endOfData() : shard.build();
      }
    };
  }

  public static Iterator<Vertex> unpack(Iterator<Shard> shards) {
    return Iterators.concat(Iterators.transform(shards, Shard::vertices));
  }

  public Iterator<Vertex> vertices() {
    LongBuffer in = LongBuffer.wrap(words);
    return new AbstractIterator<>() {
      @Override
      protected @Nullable Vertex computeNext() {
        return in.hasRemaining() ? read(in) : endOfData();
      }
    };
  }

  /** Reads in the order in which {@link Builder#add} writes. */
  private static Vertex read(LongBuffer in) {
    return new Vertex(
        in.get(),
        in.get(),
        readArray(in),
        readArray(in),
        new Solved(
            in.get(), in.get(), (int) in.get(), (int) in.get(), readArray(in), in.get(), in.get()));
  }

  private static long[] readArray(LongBuffer in) {
    long[] values = new long[(int) in.get()];
    in.get(values);
    return values;
  }

  /** Collects the vertices of one shard. */
  public static final class Builder {
    private final LongArrayList words = new LongArrayList();

    public void add(Vertex vertex) {
      Solved solved = vertex.solved();
      words.add(vertex.id());
      words.add(vertex.component());
      addArray(vertex.targets());
      addArray(vertex.weights());
      words.add(solved.community());
      words.add(solved.parent());
      words.add(solved.depth());
      words.add(solved.degree());
      addArray(solved.edits());
      words.add(solved.cost());
      words.add(solved.bound());
    }

    public boolean isFull() {
      return words.size() >= FULL_WORDS;
    }

    public Shard build() {
      return new Shard(words.toLongArray());
    }

    private void addArray(long[] values) {
      words.add(values.length);
      words.addElements(words.size(), values);
    }
  }
}
