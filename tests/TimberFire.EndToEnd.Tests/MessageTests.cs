using TimberFire.Messages;

namespace TimberFire.EndToEnd.Tests;

public class MessageTests
{
    [Test]
    public void ItKeepsItsValuesUnroundedAndByName() =>
        Assert.That(
            Deep("B1", 240.25).Values,
            Is.EqualTo(new KeyValuePair<string, object?>[] { new("name", "B1"), new("depth", 240.25) })
        );

    [Test]
    [SetCulture("de-DE")]
    public void ItsEnglishIsTheSameInEveryCulture() =>
        Assert.That(Deep("B1", 1240.26).English, Is.EqualTo("'B1' is 1240.3 mm deep."));

    [Test]
    public void AMessageWithinAnotherStaysAMessage()
    {
        var cause = Deep("B1", 240);
        Message outer = new("test.outer", $"Note: {cause}");

        Assert.That(outer.Ids(), Is.EqualTo(["test.outer", "test.deep"]));
        Assert.That(outer.English, Is.EqualTo("Note: 'B1' is 240 mm deep."));
    }

    [Test]
    public void AListLeavesOutWhatIsNull() =>
        Assert.That(
            Message.Join("; ", null, Message.Verbatim("a"), null, Message.Verbatim("{b}")).English,
            Is.EqualTo("a; {b}")
        );

    [Test]
    public void WhatReadsTheSameIsSaidOnce() =>
        Assert.That(
            new[] { Deep("B1", 240.01), Deep("B1", 240.02), Deep("B1", 241) }.Distinct().Count(),
            Is.EqualTo(2)
        );

    private static Message Deep(string name, double depth) => new("test.deep", $"'{name}' is {depth:0.#} mm deep.");
}
