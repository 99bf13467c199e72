/**
 * The entry of the builder's classic script. It brings the form along. On a page that has the form
 * already, that copy stays in charge, with the widgets that were registered there.
 */
import '../script.js';
import '../builder.js';
