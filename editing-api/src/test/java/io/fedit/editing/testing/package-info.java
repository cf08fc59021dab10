/** What editors are tested with: a brute-force oracle, random problems and the editor contract. */
@NullMarked
package io.fedit.editing.testing;

import org.jspecify.annotations.NullMarked;
