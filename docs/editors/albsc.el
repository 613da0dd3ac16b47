;;; albsc.el --- Modes for albsc's languages and dumps  -*- lexical-binding: t -*-

;;; Code:

(require 'eglot)

(defun albsc--syntax (&rest entries)
  "Make a syntax table from ENTRIES, each a character and then its class."
  (let ((table (make-syntax-table)))
    (modify-syntax-entry ?\n ">" table)
    (while entries (modify-syntax-entry (pop entries) (pop entries) table))
    table))

(defun albsc--words (face &rest words)
  "Make a font-lock rule that gives FACE to WORDS."
  (cons (regexp-opt words 'symbols) face))

(defun albsc--set-up (comment &rest rules)
  "Start comments with COMMENT, and highlight by RULES."
  (setq-local comment-start comment font-lock-defaults (list rules)))

(define-derived-mode albs-mode prog-mode "ALBS"
  :syntax-table (albsc--syntax ?/ ". 12" ?' "\"" ?< "." ?> "." ?= "." ?+ "." ?- "." ?* ".")
  (albsc--set-up
   "// " (albsc--words 'font-lock-keyword-face "if" "else" "rtn")
   (albsc--words 'font-lock-type-face "int" "flt" "chr" "bln" "void")
   (albsc--words 'font-lock-constant-face "true" "false" "null")
   (albsc--words 'font-lock-builtin-face "print" "input" "listLength" "head" "tail"
                 "listGet" "listAdd" "leftReduce" "rightReduce")))

(define-derived-mode lcases-mode prog-mode "lcases"
  :syntax-table (albsc--syntax ?/ ". 12" ?' "\"" ?\\ "\\")
  (albsc--set-up
   "// " (albsc--words 'font-lock-keyword-face "cases" "where" "tuple_type" "or_type"
                       "type_nickname" "type_proposition" "type_theorem")
   '("^ *\\(values?\\|equivalent\\|proof\\) *$" . font-lock-keyword-face)
   '("^ *\\([a-z][a-z_0-9()]*\\) +:" 1 font-lock-function-name-face)
   '("\\_<[A-Z][A-Za-z_]*" . font-lock-type-face)))

(define-derived-mode ltcl-mode prog-mode "ltcl"
  :syntax-table (albsc--syntax ?: ". 12" ?\\ ".")
  (albsc--set-up
   ":: " (albsc--words 'font-lock-keyword-face "var" "def" "call" "if" "else" "while")
   (albsc--words 'font-lock-builtin-face "println" "createArray" "arrayInsert" "arrayLookup")
   '("\\_<def +\\(\\_<.+?\\_>\\)" 1 font-lock-function-name-face)))

(define-derived-mode albsc-il-mode prog-mode "albsc dump"
  :syntax-table (albsc--syntax ?\; "<" ?. "_" ?\[ "_" ?\] "_")
  (albsc--set-up
   "; " '("[^ ()\n]+\\.[0-9]+\\_>" . font-lock-variable-name-face)
   '("(\\([^ ()\n]+\\)" 1 font-lock-keyword-face)
   '("@[0-9]+:[0-9]+" . font-lock-constant-face)))

(pcase-dolist (`(,extension . ,mode)
               '(("albs" . albs-mode) ("lc" . lcases-mode) ("ltcl" . ltcl-mode) ("il" . albsc-il-mode)))
  (add-to-list 'auto-mode-alist (cons (concat "\\." extension "\\'") mode))
  (add-to-list 'eglot-server-programs (list mode "albsc" "lsp"))
  (add-hook (intern (format "%s-hook" mode)) #'eglot-ensure))

(defun albsc--ask (command &optional pass)
  "Give the result of the server's COMMAND at point, about PASS."
  (jsonrpc-request (or (eglot-current-server) (user-error "The server albsc lsp is not running"))
                   :workspace/executeCommand
                   `(:command ,command :arguments [(:pass ,pass ,@(eglot--TextDocumentPositionParams))])))

(defun albsc-after (pass)
  "Show the function at point as PASS leaves it."
  (interactive (list (completing-read "After the pass: " (mapcar (lambda (p) (plist-get p :name)) (albsc--ask "albsc.passes")))))
  (let ((text (albsc--ask "albsc.after" pass)))
    (with-current-buffer (get-buffer-create "*albsc*")
      (erase-buffer)
      (save-excursion (insert text))
      (let (albsc-il-mode-hook) (albsc-il-mode)) ; a piece of a dump needs no server
      (display-buffer (current-buffer)))))

(provide 'albsc)
;;; albsc.el ends here
