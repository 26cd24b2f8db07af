"""Figures as vector pictures, which a page places as SVG or paints into a PDF."""
