/// A bouncing ball, whose vectors are passed by reference whether they have a name or not.
module vectors;

struct Vec
{
    double x = 0, y = 0;

    Vec opBinary(string op)(@rvalue ref const Vec other) const
    {
        return Vec(mixin("x", op, "other.x"), mixin("y", op, "other.y"));
    }

    Vec opBinary(string op : "*")(double factor) const
    {
        return Vec(x * factor, y * factor);
    }
}

double dot(@rvalue ref const Vec a, @rvalue ref const Vec b)
{
    return a.x * b.x + a.y * b.y;
}

/// Turns a velocity around at a wall. A variable is changed in place.
ref Vec reflect(@rvalue return ref Vec velocity, @rvalue ref const Vec normal = Vec(0, 1))
{
    velocity = velocity - normal * (2 * dot(velocity, normal));
    return velocity;
}

class Particle
{
    Vec position, velocity;

    void step(@rvalue ref const Vec force)
    {
        velocity = velocity + force;
        position = position + velocity;
    }
}

class Ball : Particle
{
    override void step(@rvalue ref const Vec force)
    {
        super.step(force + Vec(0, -1));
        if (position.y <= 0)
            reflect(velocity);
    }
}

void main()
{
    assert(dot(Vec(1, 2), Vec(3, 4)) == 11);
    assert(reflect(Vec(3, 1), Vec(-1, 0)) == Vec(-3, 1));

    auto ball = new Ball;
    ball.position = Vec(0, 3);
    foreach (tick; 0 .. 2)
        ball.step(Vec(1, 0));
    assert(ball.position == Vec(3, 0) && ball.velocity == Vec(2, 2));
}
