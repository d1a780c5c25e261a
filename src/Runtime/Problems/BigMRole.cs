namespace SimplexGen;

/// <summary>A row's part in the big Ms of a model. A row with one means what the model says only while those that it rests on hold.</summary>
internal enum BigMRole : byte
{
    None,

    /// <summary>It implies a bound that one may rest on.</summary>
    GivesBound,

    HasBigM,
}
