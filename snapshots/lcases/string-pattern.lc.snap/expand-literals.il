; after expand-literals, language lcases-constructed, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function is_yes ((subject.1 (data String))) bool
    (join
      (match subject.1
        (case non_empty_l ((item.1 int) (item.2 (data String)))
          (if (primitive %char_eq item.1 121)
            (match item.2
              (case empty_l () true)
              (else (jump row.1)))
            (jump row.1)))
        (else (jump row.1)))
      (point row.1 () false)))

  (function main () bool
    (apply
      (call wrap_with_io<Bool>
        (call is_yes (construct String non_empty_l 110 (construct String empty_l))))))

  (function program-start () int
    (block
      (let (result.1 bool) (call main))
      0))

  ; library code
  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (lambda () bool x.1)))
