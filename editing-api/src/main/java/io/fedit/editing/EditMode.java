package io.fedit.editing;

/** The kinds of edit that a solution may use. */
public enum EditMode {
  INSERT_AND_DELETE,
  DELETE_ONLY,
  INSERT_ONLY;

  public boolean allowsInsertion() {
    return this != DELETE_ONLY;
  }

  public boolean allowsDeletion() {
    return this != INSERT_ONLY;
  }
}
