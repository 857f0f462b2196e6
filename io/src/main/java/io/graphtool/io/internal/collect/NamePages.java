package io.graphtool.io.internal.collect;

import io.graphtool.io.internal.source.BadInput;
import java.util.Arrays;

/**
 * Holds the long names, each as a word with its vertex and length, and then its own words. A name's
 * place is an int, never -1.
 *
 * <p><b>Invariant.</b> One thread stores. What it has stored never moves or changes, so any thread
 * may read at a place that was safely handed to it.
 *
 * <p><b>Progress.</b> Wait-free.
 */
final class NamePages {
  private static final int PAGE_BITS = 15;
  private static final int PAGE_WORDS = 1 << PAGE_BITS;
  private static final int MAX_PAGES = -1 >>> PAGE_BITS;

  /** Place 0 holds no name, and can always be read. */
  private volatile long[][] pages = {new long[1]};

  private int pageCount = 1;
  private int pageFill = 1;

  int store(NameList names, int name, int vertex) {
    int length = names.tails[name];
    int size = 1 + NameList.wordsOf(length);
    if (size > pages[pageCount - 1].length - pageFill) {
      addPage(Math.max(size, PAGE_WORDS));
    }
    long[] page = pages[pageCount - 1];
    page[pageFill] = (long) vertex << 32 | length;
    System.arraycopy(names.words, names.starts[name], page, pageFill + 1, size - 1);
    int place = (pageCount - 1) << PAGE_BITS | pageFill;
    pageFill += size;
    return place;
  }

  private void addPage(int size) {
    if (pageCount == MAX_PAGES) {
      throw new BadInput(
          "the vertex names take more than the limit of 32 GiB", "number the vertices from 0");
    }
    long[][] grown = pageCount < pages.length ? pages : Arrays.copyOf(pages, 2 * pageCount);
    grown[pageCount++] = new long[size];
    pages = grown;
    pageFill = 0;
  }

  byte[] bytes(int place) {
    long[] page = pages[place >>> PAGE_BITS];
    int at = place & (PAGE_WORDS - 1);
    return NameList.longBytes(page, at + 1, (int) page[at]);
  }

  /** Returns the vertex of a stored name of the same length if it is this name, or else -1. */
  int vertexIfStored(int place, NameList names, int name) {
    long[] page = pages[place >>> PAGE_BITS];
    int at = place & (PAGE_WORDS - 1);
    long[] words = names.words;
    int start = names.starts[name];
    int vertex = (int) (page[at] >>> 32);
    for (int left = names.tails[name]; left > 0; left -= Long.BYTES) {
      if (page[++at] != words[start++]) {
        return NameSlots.ABSENT;
      }
    }
    return vertex;
  }

  /** Loads both ends of each long name that has a place, with no branch, so that misses overlap. */
  long touch(NameList names, int[] places) {
    long[][] known = pages;
    long[] keys = names.keys;
    int[] lengths = names.tails;
    long loaded = 0;
    for (int name = 0; name < names.size; name++) {
      int hasPlace = (int) (keys[name] >> 63) & (places[name] == NameSlots.ABSENT ? 0 : -1);
      int place = places[name] & hasPlace;
      long[] page = known[place >>> PAGE_BITS];
      int at = place & (PAGE_WORDS - 1);
      loaded += page[at] + page[at + (NameList.wordsOf(lengths[name]) & hasPlace)];
    }
    return loaded;
  }
}
