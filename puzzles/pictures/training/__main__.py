"""Train the classifier anew: `python -m puzzles.pictures.training`. It needs PyTorch, and the fonts in glyphs.py."""

import argparse
import math
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cv2
import numpy as np
import torch
from torch import nn
from torch.nn import functional

from puzzles.pictures.network import CLASSES, PATCH, POOLED, TRAITS, TURNS, WEIGHTS
from puzzles.pictures.training.samples import UNKNOWN, Sampler

SEED = 1
_CHANNELS = (16, 48, 64, 64)
_HIDDEN = 160
_BATCH = 128
_LEARNING_RATE = 4e-3
_HELD_OUT = 5000


def make_samples(sampler: Sampler, count: int) -> list[Any]:
    """Return patches, labels, turns and traits, as tensors."""
    patches, labels, turns, traits = zip(*(sampler.sample() for _ in range(count)), strict=True)
    return [
        torch.from_numpy(np.array(patches, np.float16)[:, None]),
        torch.tensor(labels),
        torch.tensor(turns),
        torch.tensor(traits, dtype=torch.float32),
    ]


def make_network() -> Any:
    layers = []
    for before, after, pooled in zip((1, *_CHANNELS), _CHANNELS, POOLED, strict=False):
        layers.append(nn.Conv2d(before, after, 3, padding=1, bias=False))
        if pooled:
            layers.append(nn.MaxPool2d(2))
        layers += [nn.BatchNorm2d(after), nn.ReLU()]
    last_side = PATCH // 2 ** sum(POOLED)
    layers += [nn.Flatten(), nn.Linear(_CHANNELS[-1] * last_side**2, _HIDDEN), nn.ReLU()]
    layers.append(nn.Linear(_HIDDEN, len(CLASSES) + TURNS + len(TRAITS)))
    return nn.Sequential(*layers).to(memory_format=torch.channels_last)


def loss_of(scores: Any, labels: Any, turns: Any, traits: Any) -> Any:
    class_scores, turn_scores, trait_scores = scores.float().split([len(CLASSES), TURNS, len(TRAITS)], dim=1)
    return (
        functional.cross_entropy(class_scores, labels, ignore_index=UNKNOWN)
        + 0.3 * functional.cross_entropy(turn_scores, turns, ignore_index=UNKNOWN)
        + functional.binary_cross_entropy_with_logits(trait_scores, traits)
    )


def train(network: Any, samples: list[Any], epochs: int) -> Iterator[int]:
    """Train the network, and yield after each epoch."""
    count = len(samples[0])
    optimizer = torch.optim.AdamW(network.parameters(), weight_decay=0.05, fused=True)
    steps = epochs * math.ceil(count / _BATCH)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimizer, _LEARNING_RATE, total_steps=steps, pct_start=0.15)
    for epoch in range(1, epochs + 1):
        network.train()
        for batch in torch.randperm(count).split(_BATCH):
            patches, *truths = (part[batch] for part in samples)
            with torch.autocast("cpu", torch.bfloat16):
                scores = network(patches.float())
            optimizer.zero_grad()
            loss_of(scores, *truths).backward()
            optimizer.step()
            schedule.step()
        yield epoch


def accuracy(network: Any, samples: list[Any]) -> float:
    patches, labels = samples[:2]
    with torch.no_grad():
        guesses = network.eval()(patches.float())[:, : len(CLASSES)].argmax(dim=1)
    return float((guesses == labels)[labels != UNKNOWN].float().mean())


def save(network: Any, path: Path) -> None:
    """Save the weights in the layout of network.py, where a batch norm is a scale and a bias."""
    convolutions, norms, dense = (
        [layer for layer in network if isinstance(layer, kind)] for kind in (nn.Conv2d, nn.BatchNorm2d, nn.Linear)
    )
    weights = {}
    for layer, (convolution, norm) in enumerate(zip(convolutions, norms, strict=True)):
        scale = norm.weight / torch.sqrt(norm.running_var + norm.eps)
        weights[f"kernel{layer}"] = convolution.weight.permute(2, 3, 1, 0)
        weights[f"scale{layer}"] = scale
        weights[f"bias{layer}"] = norm.bias - norm.running_mean * scale
    hidden, output = dense
    weights["hidden"] = hidden.weight.reshape(_HIDDEN, _CHANNELS[-1], -1).permute(2, 1, 0).reshape(-1, _HIDDEN)
    weights |= {"hidden_bias": hidden.bias, "output": output.weight.T, "output_bias": output.bias}
    np.savez_compressed(path, **{name: values.detach().half().numpy() for name, values in weights.items()})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--samples", type=int, default=280_000)
    parser.add_argument("--epochs", type=int, default=5)
    parser.add_argument("--output", type=Path, default=WEIGHTS)
    options = parser.parse_args()
    cv2.setNumThreads(1)
    torch.set_num_threads(1)  # The number of threads would change the rounding.
    torch.manual_seed(SEED)
    sampler = Sampler(SEED)
    held_out = make_samples(sampler, _HELD_OUT)
    samples = make_samples(sampler, options.samples)
    print(f"{time.process_time():.0f} s: the samples are drawn", flush=True)
    network = make_network()
    for epoch in train(network, samples, options.epochs):
        share = accuracy(network, held_out)
        print(f"{time.process_time():.0f} s: epoch {epoch}, {share:.2%} of unseen samples are right", flush=True)
    save(network, options.output)


if __name__ == "__main__":
    main()
