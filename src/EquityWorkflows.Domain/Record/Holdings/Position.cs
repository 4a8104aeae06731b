using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Granted plus adjusted always equals the sum of the other six.</summary>
public readonly record struct Position(long Granted, long Adjusted, long Locked, long Cleared, long Released, long Repurchasing, long Cancelled, long Waived)
{
    /// <summary>What a corporate action still adjusts.</summary>
    [JsonIgnore]
    public long Outstanding => Locked + Cleared + Repurchasing;

    public static Position operator +(Position a, Position b) =>
        new(
            a.Granted + b.Granted,
            a.Adjusted + b.Adjusted,
            a.Locked + b.Locked,
            a.Cleared + b.Cleared,
            a.Released + b.Released,
            a.Repurchasing + b.Repurchasing,
            a.Cancelled + b.Cancelled,
            a.Waived + b.Waived
        );

    public static Position Sum(IEnumerable<Position> positions) => positions.Aggregate(default(Position), (sum, p) => sum + p);

    public Position After(Movement movement)
    {
        long Net(Bucket bucket) => (movement.To == bucket ? movement.Shares : 0) - (movement.From == bucket ? movement.Shares : 0);
        var incoming = -Net(Bucket.Outside);
        var granted = movement.Kind == MovementKind.Granted ? incoming : 0;
        return this
            + new Position(
                granted,
                incoming - granted,
                Net(Bucket.Locked),
                Net(Bucket.Cleared),
                Net(Bucket.Released),
                Net(Bucket.Repurchasing),
                Net(Bucket.Cancelled),
                Net(Bucket.Waived)
            );
    }
}
