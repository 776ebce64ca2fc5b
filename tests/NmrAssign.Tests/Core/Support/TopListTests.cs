using CsCheck;

namespace NmrAssign.Tests.Core.Support;

public class TopListTests
{
    [Fact]
    public void ItKeepsWhatSortingWould() =>
        Gen.Int[0, 1000]
            .Array[0, 200]
            .ForAll(scores =>
            {
                const int Capacity = 7;
                const int Least = 100;
                var top = new TopList(Capacity, Least);
                foreach (var (index, score) in scores.Index().Where(item => item.Item > top.Threshold))
                {
                    top.Add(index, score);
                }

                var sorted = scores.Where(score => score > Least).OrderDescending().Take(Capacity);
                Assert.Equal(sorted, top.HighestFirst().Select(index => scores[index]));
            });
}
