/** mdBook's way from a page up to the front page's folder. */
declare const path_to_root: string;
