import Control.Exception (evaluate)
import Data.List (foldl')

data Tree = Leaf | Node !Tree !Int !Tree

grow :: Int -> Int -> Tree
grow 0 _ = Leaf
grow depth label = Node (grow (depth - 1) (2 * label)) label (grow (depth - 1) (2 * label + 1))

total :: Tree -> Int
total Leaf = 0
total (Node l label r) = total l + label + total r

main :: IO ()
main = do
  size <- readLn
  lasting <- evaluate (grow size 1)
  let totals = [total (grow depth label) | depth <- [4, 8 .. size], label <- [1 .. 2 ^ (size - depth + 4)]]
  mixed <- evaluate (foldl' (\a b -> (a + b) `mod` 1000003) 0 totals)
  print (mixed + total lasting)
