import Data.List (foldl')

data Colour = Red | Black
data Tree = Leaf | Node !Colour !Tree !Int !Tree

balance :: Colour -> Tree -> Int -> Tree -> Tree
balance Black (Node Red (Node Red a i b) j c) k d = rotated a i b j c k d
balance Black (Node Red a i (Node Red b j c)) k d = rotated a i b j c k d
balance Black a i (Node Red (Node Red b j c) k d) = rotated a i b j c k d
balance Black a i (Node Red b j (Node Red c k d)) = rotated a i b j c k d
balance colour l key r = Node colour l key r

rotated :: Tree -> Int -> Tree -> Int -> Tree -> Int -> Tree -> Tree
rotated a i b j c k d = Node Red (Node Black a i b) j (Node Black c k d)

insert :: Tree -> Int -> Tree
insert root new = blacken (descend root)
  where
    descend Leaf = Node Red Leaf new Leaf
    descend tree@(Node colour l key r)
      | new < key = balance colour (descend l) key r
      | new > key = balance colour l key (descend r)
      | otherwise = tree
    blacken Leaf = Leaf
    blacken (Node _ l key r) = Node Black l key r

has :: Tree -> Int -> Bool
has Leaf _ = False
has (Node _ l key r) wanted = if wanted < key then has l wanted else wanted == key || has r wanted

keys :: Int -> Int -> [Int]
keys count = take count . map (`mod` 1000000) . iterate (\seed -> seed * 48271 `mod` 2147483647)

main :: IO ()
main = do
  size <- readLn
  let tree = foldl' insert Leaf (keys size 1)
  print (length (filter (has tree) (keys size 2)))
