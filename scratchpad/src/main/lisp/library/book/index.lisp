;;; The flag BOOK, which prints as a textbook would.

(define-help "sp1/scratchpad/library/book/help.txt")

(autoload "sp1/scratchpad/library/book/book" '(book-tree))

(fill-hook 'tree-as-in-books 'book-tree)
