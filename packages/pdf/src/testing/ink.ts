/** The share of a canvas's pixels that are not white, and the box around them as shares of its size. */
export function inkOf(canvas) {
  const { width, height } = canvas
  const { data } = canvas.getContext('2d').getImageData(0, 0, width, height)
  let [count, left, top, right, bottom] = [0, width, height, 0, 0]
  for (let index = 0; index < data.length; index += 4) {
    if (data[index] + data[index + 1] + data[index + 2] === 765 || !data[index + 3]) continue
    const [x, y] = [(index / 4) % width, Math.floor(index / 4 / width)]
    count++
    left = Math.min(left, x)
    right = Math.max(right, x)
    top = Math.min(top, y)
    bottom = y
  }
  return {
    ratio: count / (width * height),
    left: left / width,
    right: right / width,
    top: top / height,
    bottom: bottom / height,
  }
}
