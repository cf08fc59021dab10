/** fedit in an injector of your own. */
@NullMarked
package org.example.injection;

import org.jspecify.annotations.NullMarked;
