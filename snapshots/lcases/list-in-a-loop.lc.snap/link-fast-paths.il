; after link-fast-paths, language linked, source lcases, format 1
(program
  (static print_line/lambda/text-buffer 268435456 65001 0 0 0 1 (text ""))

  (function down_from ((subject.1 long)) address
    (blocks
      (point start.1 ()
        (block
          (let (nothing.1 address) (long->address 1L))
          (jump again.1 subject.1 0 nothing.1 nothing.1)))
      (point again.1 ((subject.2 long) (depth.1 int) (first.1 address) (hole.1 address))
        (block
          (let (equal.1 bool) (long= subject.2 0L))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (outermost.1 bool) (int= depth.1 0))
          (if outermost.1 (jump outermost.2) (jump inner.1))))
      (point outermost.2 () (long->address 1L))
      (point inner.1 ()
        (block
          (let (last.1 address) (long->address 1L))
          (do (store field hole.1 0 last.1))
          first.1))
      (point else.1 ()
        (block
          (let (fits.1 bool) (long-fits subject.2 1L))
          (if fits.1 (jump passed.1) (jump failed.1))))
      (point failed.1 () (abort @5:38 "integer overflow: an Int has 64 bits"))
      (point passed.1 ()
        (block
          (let (difference.1 long) (long- subject.2 1L))
          (let (nothing.2 address) (long->address 1L))
          (let (cell.1 address) (call albsc.allocate 3 1 1))
          (do (store field cell.1 16 subject.2))
          (do (store field cell.1 8 nothing.2))
          (let (hole.2 address) (element cell.1 1 8L))
          (let (depth.2 int) (int+ depth.1 1))
          (let (outermost.3 bool) (int= depth.1 0))
          (if outermost.3 (jump outermost.4) (jump inner.2))))
      (point outermost.4 () (jump again.1 difference.1 depth.2 cell.1 hole.2))
      (point inner.2 ()
        (block
          (let (shallow.1 bool) (int< depth.1 67108864))
          (if shallow.1 (jump passed.2) (jump failed.2))))
      (point failed.2 () (abort ("stack overflow: the recursion is too " "deep")))
      (point passed.2 ()
        (block
          (do (store field hole.1 0 cell.1))
          (jump again.1 difference.1 depth.2 first.1 hole.2)))))

  (function main () address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (call down_from 3L))
          (let (result.2 long) (call length<Int> result.1))
          (do (call albsc.release-any result.1))
          (let (result.3 address) (call print<Int> result.2))
          (let (code.1 address) (load field address result.3 8))
          (call-address address code.1 result.3)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (call main))
          0))))

  ; library code
  (function print<Int> ((x.1 long)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (call to_string<Int> x.1))
          (call print_line result.1)))))

  (function length<Int>/count ((subject.1 address) (n.1 long)) long
    (blocks
      (point start.1 () (jump loop.1 subject.1 n.1))
      (point loop.1 ((subject.2 address) (n.2 long))
        (block
          (let (word.1 long) (address->long subject.2))
          (let (key.1 int) (long->int word.1))
          (let (low-bit.1 int) (int-and key.1 1))
          (let (is-immediate.1 bool) (int!= low-bit.1 0))
          (if is-immediate.1 (jump empty_l.1) (jump open-non_empty_l.1))))
      (point open-non_empty_l.1 ()
        (block
          (let (item.1 long) (load field long subject.2 16))
          (let (rest.1 address) (load field address subject.2 8))
          (jump non_empty_l.1)))
      (point empty_l.1 () n.2)
      (point non_empty_l.1 ()
        (block
          (let (sum.1 long) (long+ n.2 1L))
          (jump loop.1 rest.1 sum.1)))))

  (function length<Int> ((l.1 address)) long
    (blocks
      (point start.1 () (call length<Int>/count l.1 0L))))

  (function print_line/lambda ((self.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (let (s.1 address) (load field address self.1 16))
          (let (unshared.1 bool) (call albsc.is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (call albsc.free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (call albsc.release-shared self.1))
          (do (call albsc.retain-any s.1))
          (jump dismantled.1)))
      (point dismantled.1 ()
        (block
          (let (buffer.1 address) (address-of print_line/lambda/text-buffer))
          (let (count.1 int) (bounds.1 long) (call albsc.mark-buffer buffer.1))
          (do (call albsc.retain-object buffer.1))
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int)
            (call encode-utf8 s.1 buffer.1 0 0))
          (do (call albsc.reclaim buffer.1 count.1 bounds.1 true))
          (do (call albsc.release-any s.1))
          (do (albsc_write_bytes result-buffer.1 result-start.1 result-length.1))
          (do (call albsc.release-flat result-buffer.1))
          (do (call albsc.reclaim buffer.1 count.1 bounds.1 true))
          (do (albsc_write_byte 10))
          (long->address 1L)))))

  (function print_line ((s.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (call albsc.allocate 3 65000 1))
          (do (store field result.1 16 s.1))
          (let (code.1 address) (function-ref print_line/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

  (function to_string<Int> ((n.1 long)) address
    (blocks
      (point start.1 ()
        (block
          (let (empty_l.1 address) (long->address 1L))
          (call %write_int n.1 empty_l.1)))))

  (function %write_int ((n.1 long) (rest.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (let (less.1 bool) (long< n.1 0L))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (result.1 address) (call %write_digits n.1 rest.1))
          (let (result.2 address) (call albsc.allocate 3 1 1))
          (do (store field result.2 16 45))
          (do (store field result.2 8 result.1))
          result.2))
      (point else.1 ()
        (block
          (let (difference.1 long) (long- 0L n.1))
          (call %write_digits difference.1 rest.1)))))

  (function %write_digits ((n.1 long) (rest.1 address)) address
    (blocks
      (point start.1 () (jump loop.1 n.1 rest.1))
      (point loop.1 ((n.2 long) (rest.2 address))
        (block
          (let (remainder.1 long) (long% n.2 10L))
          (let (difference.1 long) (long- 48L remainder.1))
          (let (converted.1 int) (long->int difference.1))
          (let (text.1 address) (call albsc.allocate 3 1 1))
          (do (store field text.1 16 converted.1))
          (do (store field text.1 8 rest.2))
          (let (more.1 long) (long/ n.2 10L))
          (let (equal.1 bool) (long= more.1 0L))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () text.1)
      (point else.1 () (jump loop.1 more.1 text.1))))

  (function encode-utf8
    ((text.1 address) (done-buffer.1 address) (done-start.1 int) (done-length.1 int))
    (tuple address int int)
    (blocks
      (point start.1 () (jump loop.1 text.1 done-buffer.1 done-start.1 done-length.1))
      (point loop.1
        ((text.2 address) (done-buffer.2 address) (done-start.2 int) (done-length.2 int))
        (block
          (let (word.1 long) (address->long text.2))
          (let (key.1 int) (long->int word.1))
          (let (low-bit.1 int) (int-and key.1 1))
          (let (is-immediate.1 bool) (int!= low-bit.1 0))
          (if is-immediate.1 (jump empty_l.1) (jump open-non_empty_l.1))))
      (point open-non_empty_l.1 ()
        (block
          (let (code.1 int) (load field int text.2 16))
          (let (rest.1 address) (load field address text.2 8))
          (jump non_empty_l.1)))
      (point empty_l.1 () (tuple done-buffer.2 done-start.2 done-length.2))
      (point non_empty_l.1 ()
        (block
          (let (less.1 bool) (int< code.1 128))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (converted.1 byte) (int->byte code.1))
          (let (buffer.1 address) (start.2 int)
            (call albsc.push-back done-buffer.2 done-start.2 done-length.2 true true))
          (let (last.1 int) (int+ start.2 done-length.2))
          (let (slot.1 address) (element buffer.1 last.1 1L))
          (do (store slot slot.1 24 converted.1))
          (let (length.1 int) (int+ done-length.2 1))
          (jump after.1 buffer.1 start.2 length.1)))
      (point else.1 ()
        (block
          (let (chosen-buffer.1 address) (chosen-start.1 int) (chosen-length.1 int)
            (call push-sequence done-buffer.2 done-start.2 done-length.2 code.1 192 32))
          (jump after.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))
      (point after.1 ((chosen-buffer.2 address) (chosen-start.2 int) (chosen-length.2 int))
        (jump loop.1 rest.1 chosen-buffer.2 chosen-start.2 chosen-length.2))))

  (function push-sequence
    ((done-buffer.1 address) (done-start.1 int) (done-length.1 int) (code.1 int) (marker.1 int)
     (limit.1 int)) (tuple address int int)
    (blocks
      (point start.1 ()
        (block
          (let (high.1 int) (int/ code.1 64))
          (let (less.1 bool) (int< high.1 limit.1))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (sum.1 int) (int+ marker.1 high.1))
          (let (converted.1 byte) (int->byte sum.1))
          (let (buffer.1 address) (start.2 int)
            (call albsc.push-back done-buffer.1 done-start.1 done-length.1 true true))
          (let (last.1 int) (int+ start.2 done-length.1))
          (let (slot.1 address) (element buffer.1 last.1 1L))
          (do (store slot slot.1 24 converted.1))
          (let (length.1 int) (int+ done-length.1 1))
          (jump after.1 buffer.1 start.2 length.1)))
      (point else.1 ()
        (block
          (let (sum.2 int) (int+ marker.1 limit.1))
          (let (quotient.1 int) (int/ limit.1 2))
          (let (chosen-buffer.1 address) (chosen-start.1 int) (chosen-length.1 int)
            (call push-sequence done-buffer.1 done-start.1 done-length.1 high.1 sum.2 quotient.1))
          (jump after.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))
      (point after.1 ((chosen-buffer.2 address) (chosen-start.2 int) (chosen-length.2 int))
        (block
          (let (remainder.1 int) (int% code.1 64))
          (let (sum.3 int) (int+ 128 remainder.1))
          (let (converted.2 byte) (int->byte sum.3))
          (let (buffer.2 address) (start.3 int)
            (call albsc.push-back chosen-buffer.2 chosen-start.2 chosen-length.2 true true))
          (let (last.2 int) (int+ start.3 chosen-length.2))
          (let (slot.2 address) (element buffer.2 last.2 1L))
          (do (store slot slot.2 24 converted.2))
          (let (length.2 int) (int+ chosen-length.2 1))
          (tuple buffer.2 start.3 length.2)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit))))

  (function albsc.allocate ((words.1 int) (tag.1 int) (counted.1 int)) address
    (blocks
      (point start.1 ()
        (block
          (let (lists.1 address) (free-lists))
          (let (list.1 address) (element lists.1 words.1 8L))
          (let (first.1 address) (load free-list address list.1 0))
          (let (converted.1 long) (address->long first.1))
          (let (unequal.1 bool) (long!= converted.1 0L))
          (let (likely.1 bool) (likely unequal.1))
          (if likely.1 (jump then.1) (jump else.1))))
      (point then.1 () (jump after.1 first.1))
      (point else.1 ()
        (block
          (let (converted.2 long) (int->long words.1))
          (let (cell.1 address) (albsc_refill converted.2))
          (jump after.1 cell.1)))
      (point after.1 ((cell.2 address))
        (block
          (let (load.1 address) (load header address cell.2 0))
          (do (store free-list list.1 0 load.1))
          (do (call albsc.set-header cell.2 words.1 tag.1 counted.1))
          cell.2))))

  (function albsc.release-any ((value.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call albsc.is-immediate value.1))
          (if result.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 () (call albsc.release-object value.1))))

  (function albsc.is-unshared ((object.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (int= load.1 1)))))

  (function albsc.free-cell ((cell.1 address) (words.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (lists.1 address) (free-lists))
          (let (list.1 address) (element lists.1 words.1 8L))
          (let (load.1 address) (load free-list address list.1 0))
          (do (store header cell.1 0 load.1))
          (store free-list list.1 0 cell.1)))))

  (function albsc.release-shared ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (difference.1 int) (int- load.1 1))
          (store count object.1 0 difference.1)))))

  (function albsc.retain-any ((value.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call albsc.is-immediate value.1))
          (if result.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 () (call albsc.retain-object value.1))))

  (function albsc.mark-buffer ((buffer.1 address)) (tuple int long)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int buffer.1 0))
          (let (load.2 long) (load window long buffer.1 8))
          (tuple load.1 load.2)))))

  (function albsc.retain-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (sum.1 int) (int+ load.1 1))
          (store count object.1 0 sum.1)))))

  (function albsc.reclaim ((buffer.1 address) (count.1 int) (bounds.1 long) (uncounted.1 bool))
    (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int buffer.1 0))
          (let (equal.1 bool) (int= count.1 load.1))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () (if uncounted.1 (jump then.2) (jump else.2)))
      (point then.2 () (store window buffer.1 8 bounds.1))
      (point else.2 ()
        (block
          (let (converted.1 int) (long->int bounds.1))
          (let (half.1 int) (high-half bounds.1))
          (albsc_reclaim buffer.1 converted.1 half.1)))
      (point else.1 () (unit))))

  (function albsc.release-flat ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free_flat object.1))
      (point else.1 () (call albsc.release-shared object.1))))

  (function albsc.push-back
    ((buffer.1 address) (start.1 int) (length.1 int) (uncounted.1 bool) (acyclic.1 bool))
    (tuple address int)
    (blocks
      (point start.2 ()
        (block
          (let (end.1 int) (int+ start.1 length.1))
          (let (load.1 int) (load window int buffer.1 12))
          (let (at-edge.1 bool) (int= end.1 load.1))
          (let (load.2 int) (load window int buffer.1 16))
          (let (less.1 bool) (int< end.1 load.2))
          (let (result.1 bool)
            (call albsc.may-claim buffer.1 less.1 at-edge.1 uncounted.1 acyclic.1))
          (let (likely.1 bool) (likely result.1))
          (if likely.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (sum.1 int) (int+ end.1 1))
          (do (store window buffer.1 12 sum.1))
          (tuple buffer.1 start.1)))
      (point else.1 () (albsc_push_back buffer.1 start.1 length.1))))

  (function albsc.set-header ((cell.1 address) (words.1 int) (tag.1 int) (counted.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (product.1 int) (int* words.1 65536))
          (let (product.2 int) (int* counted.1 16777216))
          (let (sum.1 int) (int+ product.1 product.2))
          (let (sum.2 int) (int+ tag.1 sum.1))
          (let (halves.1 long) (join-halves 1 sum.2))
          (store header cell.1 0 halves.1)))))

  (function albsc.is-immediate ((value.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (converted.1 long) (address->long value.1))
          (let (converted.2 int) (long->int converted.1))
          (let (both.1 int) (int-and converted.2 1))
          (int!= both.1 0)))))

  (function albsc.release-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free object.1))
      (point else.1 () (call albsc.release-shared object.1))))

  (function albsc.may-claim
    ((buffer.1 address) (has-room.1 bool) (at-edge.1 bool) (uncounted.1 bool) (acyclic.1 bool)) bool
    (blocks
      (point start.1 ()
        (block
          (let (likely.1 bool) (likely has-room.1))
          (if likely.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (both.1 bool) (bool-and at-edge.1 acyclic.1))
          (if both.1 (jump then.2) (jump else.2))))
      (point then.2 () true)
      (point else.2 ()
        (block
          (let (either.1 bool) (bool-or at-edge.1 uncounted.1))
          (let (unshared.1 bool) (call albsc.is-unshared buffer.1))
          (bool-and either.1 unshared.1)))
      (point else.1 () false))))
