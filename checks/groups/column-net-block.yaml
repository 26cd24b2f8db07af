# Each bar is taken as a square of its own area, so that it enters the block gradually.
steps:
  - use: column-block
  - A_h:
      text: Area of each row that lies within the block
      formula: A_i * min(max((a - d_i) / sqrt(A_b) + 0.5, 0), 1)
