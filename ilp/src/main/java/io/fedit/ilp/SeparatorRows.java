package io.fedit.ilp;

import io.fedit.listing.Family;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.RowSource;

/** Lets the relaxation call a plug-in's separator. */
record SeparatorRows(Separator separator) implements RowSource {
  @Override
  public boolean holdsFor(Family family) {
    return separator.holdsFor(family);
  }

  @Override
  public boolean isCostly() {
    return separator.isCostly();
  }

  @Override
  public void separate(FractionalPoint point) {
    separator.separate(new Separation(point));
  }
}
