/// A bouncing ball, whose vectors are passed by reference whether they have a name or not.
module vectors;

struct Vec
{
    double x = 0, y = 0;

    Vec opBinary(string op)(auto ref const Vec other) const
    {
        return Vec(mixin("x", op, "other.x"), mixin("y", op, "other.y"));
    }

    Vec opBinary(string op : "*")(double factor) const
    {
        return Vec(x * factor, y * factor);
    }
}

double dot(ref const Vec a, ref const Vec b)
{
    return a.x * b.x + a.y * b.y;
}

double dot(__unused...)(auto ref const Vec a, auto ref const Vec b)
{
    return dot(a, b);
}

/// Turns a velocity around at a wall. A variable is changed in place.
ref Vec reflect(return ref Vec velocity, ref const Vec normal)
{
    velocity = velocity - normal * (2 * dot(velocity, normal));
    return velocity;
}

auto ref Vec reflect(__unused...)(return auto ref Vec velocity, auto ref const Vec normal = Vec(0, 1))
{
    return reflect(velocity, normal);
}

class Particle
{
    Vec position, velocity;

    void step(ref const Vec force)
    {
        velocity = velocity + force;
        position = position + velocity;
    }

    void step(__direct...)(auto ref const Vec force)
    {
        static if (__direct.length) typeof(this).step(force);
        else this.step(force);
    }
}

class Ball : Particle
{
    override void step(ref const Vec force)
    {
        super.step!"direct"(force + Vec(0, -1));
        if (position.y <= 0)
            reflect(velocity);
    }

    void step(__direct...)(auto ref const Vec force)
    {
        static if (__direct.length) typeof(this).step(force);
        else this.step(force);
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
