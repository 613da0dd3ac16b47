; after insert-refcounts, language counted, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (constant String/empty_l (data String) (construct String empty_l))
  (constant main/non_empty_l (data String)
    (construct String non_empty_l 110 (global String/empty_l)))

  (function is_yes ((subject.1 (data String))) bool
    (join
      (match subject.1
        (case non_empty_l ((item.1 int) (item.2 (data String)))
          (block
            (let (equal.1 bool) (int= item.1 121))
            (if equal.1
              (match item.2
                (case empty_l () true)
                (else (jump row.1)))
              (jump row.1))))
        (else (jump row.1)))
      (point row.1 () false)))

  (function main () bool
    (block
      (let (non_empty_l.1 (data String)) (global main/non_empty_l))
      (let (result.1 bool) (call is_yes non_empty_l.1))
      (let (result.2 (fn () bool)) (call wrap_with_io<Bool> result.1))
      (call-closure result.2)))

  (function program-start () int
    (block
      (let (result.1 bool) (call main))
      0))

  ; library code
  (function wrap_with_io<Bool>/lambda ((self.1 (fn () bool))) bool
    (block
      (open-closure self.1 (x.1 bool))
      (release self.1)
      x.1))

  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (make-closure wrap_with_io<Bool>/lambda x.1)))
