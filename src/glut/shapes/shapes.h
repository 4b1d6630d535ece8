// The meshes of GLUT's shapes. Each has freeglut's vertices and primitives in freeglut's order, which shows
// in a picture as soon as there is no depth test, or there is blending, stipple or flat shading.
#pragma once

#include "glut/shapes/mesh.h"

namespace chalk::glut {

// Surfaces of revolution about the z axis. With too few divisions to enclose anything they are empty.
Mesh sphere_mesh(Style style, double radius, int slices, int stacks);
Mesh cone_mesh(Style style, double radius, double height, int slices, int stacks);
Mesh cylinder_mesh(Style style, double radius, double height, int slices, int stacks);
Mesh torus_mesh(Style style, double tube_radius, double ring_radius, int sides, int rings);

// Polyhedra, centred on the origin.
Mesh cube_mesh(Style style, double size);
Mesh tetrahedron_mesh(Style style);
Mesh octahedron_mesh(Style style);
Mesh dodecahedron_mesh(Style style);
Mesh icosahedron_mesh(Style style);
Mesh rhombic_dodecahedron_mesh(Style style);
Mesh sponge_mesh(Style style, int levels, double x, double y, double z, double scale);

// Bezier patches. Unlike the other shapes', their outsides wind clockwise.
Mesh teapot_mesh(Style style, double size);
Mesh teacup_mesh(Style style, double size);
Mesh teaspoon_mesh(Style style, double size);

}  // namespace chalk::glut
