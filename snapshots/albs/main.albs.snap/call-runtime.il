; after call-runtime, language runtime-calls, source albs, format 1
(program
  (slot-layout (tuple (buffer byte) int int)
    (record (bytes 16) (at 0 (buffer byte)) (at 8 int) (at 12 int)))
  (static program-start/buffer 268435456 65001 0 0 0 65552)

  (function main
    ((args-buffer.1 (buffer (tuple (buffer byte) int int))) (args-start.1 int) (args-length.1 int))
    int
    (blocks
      (point start.1 () args-length.1)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer (tuple (buffer byte) int int))) (address-of program-start/buffer))
          (let (count.1 int) (bounds.1 long) (mark-buffer buffer.1))
          (do (retain-object buffer.1))
          (let (result-buffer.1 (buffer (tuple (buffer byte) int int))) (result-start.1 int)
            (result-length.1 int) (call arguments-from 0 buffer.1 0 0))
          (do (reclaim buffer.1 count.1 bounds.1 false))
          (let (result.1 int) (call main result-buffer.1 result-start.1 result-length.1))
          (do (release-object result-buffer.1))
          (do (reclaim buffer.1 count.1 bounds.1 false))
          result.1))))

  ; library code
  (function arguments-from
    ((i.1 int) (args-buffer.1 (buffer (tuple (buffer byte) int int))) (args-start.1 int)
     (args-length.1 int)) (tuple (buffer (tuple (buffer byte) int int)) int int)
    (blocks
      (point start.1 () (jump loop.1 i.1 args-buffer.1 args-start.1 args-length.1))
      (point loop.1
        ((i.2 int) (args-buffer.2 (buffer (tuple (buffer byte) int int))) (args-start.2 int)
         (args-length.2 int))
        (block
          (let (count.1 int) (albsc_argument_count))
          (let (at-least.1 bool) (int>= i.2 count.1))
          (if at-least.1 (jump then.1) (jump else.1))))
      (point then.1 () (tuple args-buffer.2 args-start.2 args-length.2))
      (point else.1 ()
        (block
          (let (sum.1 int) (int+ i.2 1))
          (let (buffer.1 (buffer byte)) (albsc_argument_bytes i.2))
          (let (length.1 int) (load window int buffer.1 12))
          (let (buffer.2 (buffer (tuple (buffer byte) int int))) (start.2 int)
            (push-back args-buffer.2 args-start.2 args-length.2 false true))
          (let (last.1 int) (int+ start.2 args-length.2))
          (let (slot.1 address) (element buffer.2 last.1 16L))
          (do (store slot slot.1 24 buffer.1))
          (do (store slot slot.1 32 0))
          (do (store slot slot.1 36 length.1))
          (let (length.2 int) (int+ args-length.2 1))
          (jump loop.1 sum.1 buffer.2 start.2 length.2)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
