"""The U-Net that gives each block a threshold, and its file. InkNetwork.java runs the same."""

import struct
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

from ink.features import FEATURES

WIDTHS = (12, 16, 32, 40, 40)
"""The channels for each block, and for each square of 2, 4, 8 and 16 blocks a side."""

FORMAT = b"fragink1"


class Layer(nn.Module):
    """A convolution: 1 by 1; 2 by 2, which halves the size; or 3 by 3. Beyond the maps is 0."""

    def __init__(self, inputs: int, outputs: int, side: int, gain: float = 1) -> None:
        super().__init__()
        self.shape = outputs, inputs, side, side
        taps = inputs * side * side
        self.weight = nn.Parameter(torch.randn(outputs, taps) * gain * (2 / taps) ** 0.5)
        self.bias = nn.Parameter(torch.zeros(outputs))

    def kernel(self) -> Tensor:
        """A 3 by 3 layer learns what to add to its input."""
        kernel = self.weight.view(self.shape)
        if self.shape[2] == 3:
            kernel = kernel + functional.pad(torch.eye(self.shape[0])[..., None, None], [1] * 4)
        return kernel

    def forward(self, maps: Tensor) -> Tensor:
        """Maps are indexed by page, row, column and channel, which is fastest on a processor."""
        side, kernel = self.shape[2], self.kernel()
        if side == 1:
            return functional.linear(maps, kernel.flatten(1), self.bias)
        maps = maps.permute(0, 3, 1, 2)
        if side == 2 and (maps.shape[2] % 2 or maps.shape[3] % 2):
            maps = functional.pad(maps, [0, maps.shape[3] % 2, 0, maps.shape[2] % 2])
        return functional.conv2d(maps, kernel, self.bias, 4 - side, side - 2).permute(0, 2, 3, 1)


class Level(nn.Module):
    """Halves the maps, refines them with the help of all coarser levels, and adds them back."""

    def __init__(self, widths: tuple[int, ...]) -> None:
        super().__init__()
        outer, inner = widths[:2]
        self.down = Layer(outer, inner, 2)
        self.encode = Layer(inner, inner, 3, 0.3)
        self.coarser = Level(widths[1:]) if len(widths) > 2 else nn.Identity()
        self.decode = Layer(inner, inner, 3, 0.3)
        self.up = Layer(inner, 4 * outer, 1, 0.3)

    def forward(self, maps: Tensor) -> Tensor:
        inner = self.coarser(self.encode(self.down(maps).relu()).relu())
        quarters = self.up(self.decode(inner).relu()).unflatten(3, (2, 2, -1))
        enlarged: Tensor = quarters.transpose(2, 3).flatten(3, 4).flatten(1, 2)
        return (maps + enlarged[:, : maps.shape[1], : maps.shape[2]]).relu()


class Network(nn.Module):
    """Gives each block a threshold, a sharpening, and a certainty."""

    def __init__(self) -> None:
        super().__init__()
        self.stem = Layer(FEATURES, WIDTHS[0], 1)
        self.levels = Level(WIDTHS)
        self.mix = Layer(WIDTHS[0], WIDTHS[0], 1)
        self.head = Layer(WIDTHS[0], 3, 1, 0.05)

    def forward(self, features: Tensor) -> Tensor:
        outputs: Tensor = self.head(self.mix(self.levels(self.stem(features).relu())).relu())
        return outputs

    def save(self, file: Path) -> None:
        """The layers in the order of their use, in the format that InkNetwork.java describes."""
        layers = [layer for layer in self.modules() if isinstance(layer, Layer)]
        data = FORMAT + struct.pack(">h", len(layers))
        for layer in layers:
            outputs, inputs, side, _ = layer.shape
            numbers = torch.cat([layer.bias, layer.kernel().flatten()]).detach()
            step = numbers.abs().max().item() / 32767
            data += struct.pack(">hhhf", outputs, inputs, side, step)
            data += (numbers / step).round().numpy().astype(">i2").tobytes()
        file.write_bytes(data)
